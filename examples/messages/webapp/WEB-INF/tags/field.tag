<%@ tag description="A field of the editor, with its label, its hint and its errors." trimDirectiveWhitespaces="true" %>
<%@ attribute name="name" required="true" %>
<%@ attribute name="hintKey" %>
<%@ taglib uri="http://struts.apache.org/tags-html" prefix="html" %>
<%@ taglib uri="http://struts.apache.org/tags-bean" prefix="bean" %>
<%@ taglib uri="http://java.sun.com/jsp/jstl/core" prefix="c" %>
<div class="field">
  <label for="${name}"><bean:message key="field.${name}"/></label>
  <jsp:doBody/>
  <div id="${name}-notes">
    <html:messages id="error" property="message.${name}"><p class="field-error">${error}</p></html:messages>
    <c:if test="${not empty hintKey}"><p class="hint"><bean:message key="${hintKey}"/></p></c:if>
  </div>
</div>
