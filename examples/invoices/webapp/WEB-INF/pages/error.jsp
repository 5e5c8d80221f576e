<c:set var="status" value="${requestScope['javax.servlet.error.status_code']}"/>
<c:choose>
  <c:when test="${status == 404}"><c:set var="problem" value="problem.notFound"/></c:when>
  <c:when test="${status == 503}"><c:set var="problem" value="problem.unavailable"/></c:when>
  <c:when test="${status < 500}"><c:set var="problem" value="problem.refused"/></c:when>
  <c:otherwise><c:set var="problem" value="problem.failed"/></c:otherwise>
</c:choose>
<tiles:insert definition=".layout">
  <tiles:put name="titleKey" value="${problem}.title"/>
  <tiles:put name="content" type="string">
    <section class="card narrow stack">
      <h1><bean:message key="${problem}.title"/></h1>
      <p><bean:message key="${problem}.text"/></p>
      <html:link forward="home" styleClass="button"><bean:message key="problem.home"/></html:link>
    </section>
  </tiles:put>
</tiles:insert>
