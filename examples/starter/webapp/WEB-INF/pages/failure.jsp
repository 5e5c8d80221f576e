<%@ include file="top.jspf" %>
<h1><bean:message key="failure.heading"/></h1>
<p><bean:message key="failure.text"/></p>
<p><html:link action="/start"><bean:message key="failure.retry"/></html:link></p>
<%@ include file="bottom.jspf" %>
