<%@ tag description="A message that formats a number. bean:message would pass it on as text." trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="key" required="true" %>
<%@ attribute name="value" required="true" type="java.lang.Object" %>
<fmt:message key="${key}"><fmt:param value="${value}"/></fmt:message>
