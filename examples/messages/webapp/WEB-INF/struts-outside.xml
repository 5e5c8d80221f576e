<?xml version="1.0" encoding="UTF-8"?>
<!-- The screens that reach outside systems. A flow that changes something is named only by the forward of a
     submitOnce mapping, so neither a link nor a second submit can run it. -->
<struts-config>
  <form-beans>
    <form-bean name="customerForm" type="messages.web.CustomerForm"/>
    <form-bean name="mailForm" type="messages.web.MailForm"/>
    <form-bean name="keyForm" type="org.apache.struts.action.DynaActionForm">
      <form-property name="dataKey" type="java.lang.String"/>
      <form-property name="dataValue" type="java.lang.String"/>
    </form-bean>
  </form-beans>

  <action-mappings>
    <!-- Customers, over HTTP. -->
    <action path="/customers" forward=".customers"/>

    <action path="/find_customer" type="kingpost.flow.UpdateSessionStateAction" name="keyForm" scope="request" validate="false">
      <set-property key="dataKeys" value="customerNumber:java.lang.String"/>
      <forward name="success" path="/invoke_find_customer.do?flowName=findCustomer"/>
    </action>
    <action path="/invoke_find_customer" type="kingpost.flow.InvokeFindBusinessFlowAction" input=".customers">
      <set-property key="messageKey" value="errors.flow.findCustomer"/>
      <forward name="success" path=".customers"/>
    </action>

    <action path="/add_customer" type="messages.web.UpdateCustomerAction" name="customerForm" scope="request" input=".customers">
      <set-property key="submitOnce" value="true"/>
      <forward name="success" path="/invoke_add_customer.do?flowName=addCustomer"/>
    </action>
    <action path="/invoke_add_customer" type="kingpost.flow.InvokeSaveBusinessFlowAction" input=".customers">
      <set-property key="messageKey" value="errors.flow.changeCustomer"/>
      <forward name="success" path="/notice_added.do"/>
    </action>
    <action path="/notice_added" type="messages.web.NoticeAction" parameter="notice.added">
      <forward name="success" path="/customers.do" redirect="true"/>
    </action>

    <action path="/remove_customer" type="kingpost.flow.UpdateSessionStateAction" name="keyForm" scope="request" validate="false">
      <set-property key="submitOnce" value="true"/>
      <set-property key="dataKeys" value="customerNumber:java.lang.String"/>
      <forward name="success" path="/invoke_remove_customer.do?flowName=removeCustomer"/>
    </action>
    <action path="/invoke_remove_customer" type="kingpost.flow.InvokeSaveBusinessFlowAction" input=".customers">
      <set-property key="messageKey" value="errors.flow.changeCustomer"/>
      <forward name="success" path="/notice_removed.do"/>
    </action>
    <action path="/notice_removed" type="messages.web.NoticeAction" parameter="notice.removed">
      <forward name="success" path="/customers.do" redirect="true"/>
    </action>

    <!-- Sending, by SMTP. -->
    <action path="/compose" type="messages.web.SelectMessageAction">
      <set-property key="dataKeys" value="messageId:java.lang.Integer"/>
      <forward name="success" path="/invoke_compose.do?flowName=getMessage"/>
      <forward name="alreadyLoaded" path="/populate_mail.do"/>
    </action>
    <action path="/invoke_compose" type="kingpost.flow.InvokeRetrieveDetailBusinessFlowAction" input="/list.do">
      <forward name="success" path="/populate_mail.do"/>
    </action>
    <action path="/populate_mail" type="messages.web.PopulateMailAction" name="mailForm" scope="request" validate="false">
      <forward name="success" path=".send"/>
    </action>

    <action path="/send" type="messages.web.UpdateMailAction" name="mailForm" scope="request" input=".send">
      <set-property key="submitOnce" value="true"/>
      <forward name="success" path="/invoke_send.do?flowName=sendMail"/>
    </action>
    <action path="/invoke_send" type="kingpost.flow.InvokeBusinessFlowAction" input=".send">
      <set-property key="messageKey" value="errors.flow.send"/>
      <forward name="success" path="/notice_sent.do"/>
    </action>
    <action path="/notice_sent" type="messages.web.NoticeAction" parameter="notice.sent">
      <forward name="success" path="/list.do" redirect="true"/>
    </action>

    <!-- Replies, by POP3. -->
    <action path="/replies" type="kingpost.flow.InvokeRetrieveSummaryBusinessFlowAction" input=".replies">
      <set-property key="flowName" value="listReplies"/>
      <set-property key="messageKey" value="errors.flow.mailbox"/>
      <forward name="success" path=".replies"/>
    </action>
    <action path="/reply" type="kingpost.flow.UpdateSessionStateAction">
      <set-property key="dataKeys" value="replyId:java.lang.String"/>
      <forward name="success" path="/invoke_reply.do?flowName=readReply"/>
    </action>
    <action path="/invoke_reply" type="kingpost.flow.InvokeRetrieveDetailBusinessFlowAction" input=".replies">
      <set-property key="messageKey" value="errors.flow.mailbox"/>
      <forward name="success" path=".reply"/>
    </action>

    <!-- The archive, by FTP. -->
    <action path="/archive" type="kingpost.flow.InvokeRetrieveSummaryBusinessFlowAction" input=".archive">
      <set-property key="flowName" value="listArchive"/>
      <set-property key="messageKey" value="errors.flow.readArchive"/>
      <forward name="success" path=".archive"/>
    </action>

    <action path="/store" type="kingpost.flow.UpdateSessionStateAction" name="keyForm" scope="request" validate="false">
      <set-property key="submitOnce" value="true"/>
      <set-property key="dataKeys" value="messageId:java.lang.Integer"/>
      <forward name="success" path="/invoke_store.do?flowName=archiveMessage"/>
    </action>
    <action path="/invoke_store" type="kingpost.flow.InvokeSaveBusinessFlowAction" input="/view.do">
      <set-property key="messageKey" value="errors.flow.archive"/>
      <forward name="success" path="/notice_archived.do"/>
    </action>
    <action path="/notice_archived" type="messages.web.NoticeAction" parameter="notice.archived">
      <forward name="success" path="/archive.do" redirect="true"/>
    </action>

    <action path="/fetch" type="kingpost.flow.UpdateSessionStateAction">
      <set-property key="dataKeys" value="fileName:java.lang.String"/>
      <forward name="success" path="/invoke_fetch.do?flowName=fetchArchived"/>
    </action>
    <action path="/invoke_fetch" type="kingpost.flow.InvokeRetrieveDetailBusinessFlowAction" input=".archive">
      <set-property key="messageKey" value="errors.flow.readArchive"/>
      <forward name="success" path=".archived"/>
    </action>
  </action-mappings>

  <plug-in className="messages.local.LocalServersPlugIn"/>
</struts-config>
