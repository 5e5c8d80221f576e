<%@ tag description="The control in the body, with its label and its errors." trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="property" required="true" %>
<%@ attribute name="labelKey" description="By default, field.PROPERTY." %>
<div class="field">
  <html:label property="${property}" key="${empty labelKey ? 'field.' += property : labelKey}"/>
  <jsp:doBody/>
  <html:errors property="${property}" element="p" styleClass="field-error"/>
</div>
