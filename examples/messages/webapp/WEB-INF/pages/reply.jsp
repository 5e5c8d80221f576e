<%@ include file="taglibs.jspf" %>
<c:set var="reply" value="${sessionState.reply}"/>
<html:link action="/replies" styleClass="back"><bean:message key="reply.back"/></html:link>
<div class="heading">
  <h1>${reply.subject}<c:if test="${empty reply.subject}"><bean:message key="reply.noSubject"/></c:if></h1>
  <div class="buttons">
    <c:forTokens items="previous,next" delims="," var="way">
      <c:set var="neighbour" value="${way == 'next' ? reply.nextId : reply.previousId}"/>
      <c:choose>
        <c:when test="${empty neighbour}"><span class="button" aria-disabled="true"><bean:message key="list.${way}"/></span></c:when>
        <c:otherwise>
          <html:link action="/reply?dataKey=replyId" paramId="dataValue" paramName="neighbour" styleClass="button"><bean:message key="list.${way}"/></html:link>
        </c:otherwise>
      </c:choose>
    </c:forTokens>
  </div>
</div>

<div class="columns">
  <section class="card padded">
    <h2><bean:message key="field.body"/></h2>
    <p class="message-text">${reply.text}</p>
  </section>
  <aside class="card padded">
    <h2><bean:message key="view.details"/></h2>
    <dl>
      <dt><bean:message key="field.from"/></dt>
      <dd>${reply.from}</dd>
      <dt><bean:message key="field.sentAt"/></dt>
      <dd><fmt:formatDate value="${reply.sentAt}" type="both" timeStyle="short"/></dd>
      <c:if test="${not empty reply.attachmentNames}">
        <dt><bean:message key="field.attachments"/></dt>
        <dd><c:forEach items="${reply.attachmentNames}" var="name"><p>${name}</p></c:forEach></dd>
      </c:if>
    </dl>
  </aside>
</div>
