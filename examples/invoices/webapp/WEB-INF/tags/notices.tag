<%@ tag description="Confirmations, and the errors that belong to no field." trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<html:messages id="notice" message="true"><p class="notice" role="status">${notice}</p></html:messages>
<logic:messagesPresent>
  <div class="notice problem" role="alert">
    <html:errors property="org.apache.struts.action.GLOBAL_MESSAGE"/>
    <logic:messagesNotPresent property="org.apache.struts.action.GLOBAL_MESSAGE">
      <bean:message key="errors.summary"/>
    </logic:messagesNotPresent>
  </div>
</logic:messagesPresent>
