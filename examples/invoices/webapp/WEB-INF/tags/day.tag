<%@ tag description="A day of the calendar, which the model keeps as midnight UTC." trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="value" required="true" type="java.util.Date" %>
<c:set var="pattern"><bean:message key="format.date"/></c:set>
<fmt:formatDate value="${value}" pattern="${pattern}" timeZone="UTC"/>
