<%@ tag description="A link to another page of the present search." trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="page" required="true" %>
<%@ attribute name="key" required="true" %>
<html:link action="/invoices" styleClass="button">
  <html:param name="text" value="${searchForm.text}"/>
  <html:param name="status" value="${searchForm.status}"/>
  <html:param name="page" value="${page}"/>
  <bean:message key="${key}"/>
</html:link>
