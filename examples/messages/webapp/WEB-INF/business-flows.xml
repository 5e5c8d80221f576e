<?xml version="1.0" encoding="UTF-8"?>
<business-flows>
  <service name="store" type="messages.services.MessageStore">
    <arg dataSource="default"/>
    <property name="pageSize" value="${initParam.pageSize}"/>
  </service>
  <service name="revisions" type="messages.services.RevisionLog">
    <arg dataSource="default"/>
  </service>
  <service name="rules" type="messages.services.SendingRules">
    <arg service="store"/>
    <property name="placeholders" value="name, order, amount, date, link"/>
  </service>

  <service name="customers" type="messages.outside.CustomerDirectory">
    <arg value="${empty env.CUSTOMERS_URL ? applicationScope.local.CUSTOMERS_URL : env.CUSTOMERS_URL}"/>
  </service>
  <service name="mailer" type="messages.outside.Mailer">
    <arg value="${empty env.SMTP_URL ? applicationScope.local.SMTP_URL : env.SMTP_URL}"/>
    <property name="from" value="${empty env.MAIL_FROM ? initParam.mailFrom : env.MAIL_FROM}"/>
  </service>
  <service name="mailbox" type="messages.outside.Mailbox">
    <arg value="${empty env.POP3_URL ? applicationScope.local.POP3_URL : env.POP3_URL}"/>
  </service>
  <service name="archive" type="messages.outside.Archive">
    <arg value="${empty env.FTP_URL ? applicationScope.local.FTP_URL : env.FTP_URL}"/>
  </service>

  <flow name="findMessages">
    <call service="store" method="find" into="results" timeout="5s" retries="1">
      <arg value="${criteria}"/>
      <arg value="${page}"/>
    </call>
    <!-- The list may be newer than the message that was opened last. -->
    <set into="message" value="${null}"/>
  </flow>

  <flow name="getMessage">
    <parallel>
      <call service="store" method="get" into="message" timeout="5s" retries="1">
        <arg value="${messageId}"/>
      </call>
      <call service="revisions" method="latest" into="history" timeout="5s" retries="1">
        <arg value="${messageId}"/>
      </call>
    </parallel>
  </flow>

  <flow name="validateMessage">
    <call service="rules" method="check" timeout="5s"><arg value="${draft}"/></call>
  </flow>

  <flow name="saveMessage">
    <run flow="validateMessage"/>
    <transaction>
      <call service="store" method="save" into="message" timeout="10s"><arg value="${draft}"/></call>
      <call service="revisions" method="record" timeout="10s">
        <arg value="${draft}"/>
        <arg value="${message}"/>
      </call>
    </transaction>
    <set into="messageId" value="${message.id}"/>
    <set into="draft" value="${null}"/>
  </flow>

  <!-- Outside systems. Only a call that reads is retried: a write that timed out may have taken place. -->
  <flow name="findCustomer">
    <call service="customers" method="get" into="customer" timeout="5s" retries="1">
      <arg value="${customerNumber}"/>
      <arg value="${abortSignal}"/>
    </call>
  </flow>

  <flow name="addCustomer">
    <call service="customers" method="requireUnused" timeout="5s" retries="1">
      <arg value="${newCustomer.number}"/>
      <arg value="${abortSignal}"/>
    </call>
    <call service="customers" method="add" into="customer" timeout="10s">
      <arg value="${newCustomer}"/>
      <arg value="${abortSignal}"/>
    </call>
    <set into="newCustomer" value="${null}"/>
  </flow>

  <flow name="removeCustomer">
    <call service="customers" method="remove" timeout="10s">
      <arg value="${customerNumber}"/>
      <arg value="${abortSignal}"/>
    </call>
    <set into="customer" value="${null}"/>
  </flow>

  <flow name="sendMail">
    <call service="mailer" method="send" timeout="10s">
      <arg value="${mail}"/>
      <arg value="${abortSignal}"/>
    </call>
    <set into="mail" value="${null}"/>
  </flow>

  <flow name="listReplies">
    <call service="mailbox" method="latest" into="replies" timeout="5s" retries="1">
      <arg value="${abortSignal}"/>
    </call>
  </flow>

  <flow name="readReply">
    <call service="mailbox" method="read" into="reply" timeout="5s" retries="1">
      <arg value="${replyId}"/>
      <arg value="${abortSignal}"/>
    </call>
  </flow>

  <flow name="archiveMessage">
    <run flow="getMessage"/>
    <call service="archive" method="store" timeout="10s">
      <arg value="${message}"/>
      <arg value="${abortSignal}"/>
    </call>
  </flow>

  <flow name="listArchive">
    <call service="archive" method="list" into="archivedFiles" timeout="5s" retries="1">
      <arg value="${abortSignal}"/>
    </call>
  </flow>

  <flow name="fetchArchived">
    <call service="archive" method="fetch" into="archived" timeout="5s" retries="1">
      <arg value="${fileName}"/>
      <arg value="${abortSignal}"/>
    </call>
  </flow>
</business-flows>
