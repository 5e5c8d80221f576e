<?xml version="1.0" encoding="UTF-8"?>
<struts-config>
  <form-beans>
    <form-bean name="searchForm" type="messages.web.SearchForm"/>
    <form-bean name="messageForm" type="messages.web.MessageForm"/>
  </form-beans>

  <global-forwards>
    <forward name="sessionExpired" path="/start.do" redirect="true"/>
    <forward name="list" path="/list.do" redirect="true"/>
    <forward name="editor" path=".editor"/>
    <forward name="resubmitted" path="/list.do" redirect="true">
      <set-property key="keepMessages" value="true"/>
    </forward>
  </global-forwards>

  <action-mappings>
    <action path="/start" type="kingpost.flow.InitializeSessionStateAction">
      <forward name="success" path="/list.do"/>
    </action>

    <!-- Find: update the criteria or the page, invoke the flow, format the table. -->
    <action path="/search" type="messages.web.UpdateCriteriaAction" name="searchForm" scope="request" input=".list">
      <forward name="success" path="/list.do"/>
    </action>
    <action path="/page" type="kingpost.flow.UpdateSessionStateAction">
      <set-property key="dataKeys" value="page:java.lang.Integer"/>
      <forward name="success" path="/list.do"/>
    </action>
    <action path="/list" type="kingpost.flow.InvokeFindBusinessFlowAction" input=".list">
      <set-property key="flowName" value="findMessages"/>
      <forward name="success" path="/format_results.do"/>
    </action>
    <action path="/format_results" type="messages.web.FormatResultsAction"
            name="searchForm" scope="request" validate="false">
      <forward name="success" path=".list"/>
    </action>

    <!-- View: always what is stored now. -->
    <action path="/view" type="kingpost.flow.UpdateSessionStateAction">
      <set-property key="dataKeys" value="messageId:java.lang.Integer"/>
      <forward name="success" path="/invoke_view.do?flowName=getMessage"/>
    </action>
    <action path="/invoke_view" type="kingpost.flow.InvokeRetrieveDetailBusinessFlowAction" input="/list.do">
      <forward name="success" path=".view"/>
    </action>

    <!-- Add, modify and copy: select the message, invoke the flow unless it is at hand, populate the editor. -->
    <action path="/add" type="messages.web.PopulateMessageAction" name="messageForm" validate="false" parameter="add"/>

    <action path="/modify" type="messages.web.SelectMessageAction">
      <set-property key="dataKeys" value="messageId:java.lang.Integer"/>
      <forward name="success" path="/invoke_modify.do?flowName=getMessage"/>
      <forward name="alreadyLoaded" path="/populate_modify.do"/>
    </action>
    <action path="/invoke_modify" type="kingpost.flow.InvokeRetrieveDetailBusinessFlowAction" input="/list.do">
      <forward name="success" path="/populate_modify.do"/>
    </action>
    <action path="/populate_modify" type="messages.web.PopulateMessageAction"
            name="messageForm" validate="false" parameter="modify"/>

    <action path="/copy" type="messages.web.SelectMessageAction">
      <set-property key="dataKeys" value="messageId:java.lang.Integer"/>
      <forward name="success" path="/invoke_copy.do?flowName=getMessage"/>
      <forward name="alreadyLoaded" path="/populate_copy.do"/>
    </action>
    <action path="/invoke_copy" type="kingpost.flow.InvokeRetrieveDetailBusinessFlowAction" input="/list.do">
      <forward name="success" path="/populate_copy.do"/>
    </action>
    <action path="/populate_copy" type="messages.web.PopulateMessageAction"
            name="messageForm" validate="false" parameter="copy"/>

    <!-- Save or check: update the draft, invoke a flow, say what happened. -->
    <action path="/save" type="messages.web.UpdateMessageAction" name="messageForm" input=".editor">
      <set-property key="submitOnce" value="true"/>
      <forward name="save" path="/invoke_save.do?flowName=saveMessage"/>
      <forward name="check" path="/invoke_check.do?flowName=validateMessage"/>
      <forward name="noSave" path="/notice_unchanged.do"/>
      <forward name="outdated" path="/notice_outdated.do"/>
    </action>
    <action path="/invoke_check" type="kingpost.flow.InvokeValidateBusinessFlowAction" input=".editor">
      <forward name="success" path="/notice_valid.do"/>
    </action>
    <action path="/invoke_save" type="kingpost.flow.InvokeSaveBusinessFlowAction" input=".editor">
      <forward name="success" path="/notice_saved.do"/>
      <forward name="ghostUpdate" path="/invoke_modify.do?flowName=getMessage&amp;conflict=true"/>
    </action>

    <action path="/notice_valid" type="messages.web.NoticeAction" parameter="notice.valid">
      <forward name="success" path=".editor"/>
    </action>
    <action path="/notice_saved" type="messages.web.NoticeAction" parameter="notice.saved">
      <forward name="success" path="/view.do" redirect="true"/>
    </action>
    <action path="/notice_unchanged" type="messages.web.NoticeAction" parameter="notice.unchanged">
      <forward name="success" path="/view.do" redirect="true"/>
    </action>
    <action path="/notice_outdated" type="messages.web.NoticeAction" parameter="notice.outdated">
      <forward name="success" path="/list.do" redirect="true"/>
    </action>
  </action-mappings>

  <!-- Without escaping, apostrophes quote, which is how a text can hold a brace. -->
  <message-resources parameter="messages.Texts" escape="false"/>

  <plug-in className="org.apache.struts.tiles.TilesPlugin">
    <set-property property="definitions-config" value="/WEB-INF/tiles-defs.xml"/>
  </plug-in>
</struts-config>
