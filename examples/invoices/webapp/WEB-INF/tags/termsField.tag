<%@ tag description="The choice of payment terms, from the list that SetupPlugIn shares." trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<app:field property="terms">
  <html:select property="terms">
    <c:forEach var="terms" items="${paymentTerms}">
      <html:option value="${terms.code}" key="terms.${terms.code}"/>
    </c:forEach>
  </html:select>
</app:field>
