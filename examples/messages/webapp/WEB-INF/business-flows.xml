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
</business-flows>
