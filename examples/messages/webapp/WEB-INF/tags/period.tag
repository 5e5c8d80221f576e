<%@ tag body-content="empty" description="The days on which a message is valid, in the visitor's locale." trimDirectiveWhitespaces="true" %>
<%@ attribute name="message" required="true" type="messages.model.Message" %>
<%@ taglib uri="http://struts.apache.org/tags-bean" prefix="bean" %>
<%@ taglib uri="http://java.sun.com/jsp/jstl/fmt" prefix="fmt" %>
<fmt:parseDate var="firstDay" value="${message.validFrom}" pattern="yyyy-MM-dd"/>
<fmt:parseDate var="lastDay" value="${message.validTo}" pattern="yyyy-MM-dd"/>
<fmt:formatDate var="from" value="${firstDay}"/>
<fmt:formatDate var="to" value="${lastDay}"/>
<bean:message key="${empty to ? 'period.open' : 'period.closed'}" arg0="${from}" arg1="${to}"/>
