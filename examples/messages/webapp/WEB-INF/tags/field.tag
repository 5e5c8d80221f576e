<%@ tag description="A field of a form, with its label, its hint and its errors." trimDirectiveWhitespaces="true" %>
<%@ attribute name="name" required="true" %>
<%@ attribute name="of" description="The form's property that has the field; by default message." %>
<%@ attribute name="hintKey" %>
<%@ taglib uri="http://struts.apache.org/tags-html" prefix="html" %>
<%@ taglib uri="http://struts.apache.org/tags-bean" prefix="bean" %>
<%@ taglib uri="http://java.sun.com/jsp/jstl/core" prefix="c" %>
<div class="field">
  <label for="${name}"><bean:message key="field.${name}"/></label>
  <jsp:doBody/>
  <div id="${name}-notes">
    <html:messages id="error" property="${empty of ? 'message' : of}.${name}"><p class="field-error">${error}</p></html:messages>
    <c:if test="${not empty hintKey}"><p class="hint"><bean:message key="${hintKey}"/></p></c:if>
  </div>
</div>
