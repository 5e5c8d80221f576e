<%@ include file="top.jspf" %>
<logic:notPresent name="user"><logic:redirect action="/start"/></logic:notPresent>
<h1><bean:message key="welcome.heading" arg0="${user}"/></h1>
<%@ include file="bottom.jspf" %>
