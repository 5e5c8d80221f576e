<%@ tag description="What the model says of a balance on the day in the request's attribute today." trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="balance" required="true" type="invoices.model.Balance" %>
<c:set var="status" value="${balance.statusOn(today)}"/>
<c:set var="days" value="${balance.daysPastDueOn(today)}"/>
<span class="badge ${status}"><bean:message key="status.${status}"/></span>
<c:if test="${days > 0}"> <small><app:numberMessage key="status.daysLate" value="${days}"/></small></c:if>
