<%@ include file="taglibs.jspf" %>
<c:set var="message" value="${sessionState.message}"/>
<html:link action="/list" styleClass="back"><bean:message key="view.back"/></html:link>
<div class="heading">
  <h1>${message.subject}</h1>
  <div class="buttons">
    <html:form action="/store">
      <html:hidden property="dataKey" value="messageId"/>
      <html:hidden property="dataValue" value="${message.id}"/>
      <html:submit styleClass="button"><bean:message key="view.archive"/></html:submit>
    </html:form>
    <c:if test="${message.channel == 'email'}">
      <html:link action="/compose?dataKey=messageId&amp;dataValue=${message.id}" styleClass="button"><bean:message key="view.send"/></html:link>
    </c:if>
    <html:link action="/copy?dataKey=messageId&amp;dataValue=${message.id}" styleClass="button"><bean:message key="view.copy"/></html:link>
    <html:link action="/modify?dataKey=messageId&amp;dataValue=${message.id}" styleClass="button primary"><bean:message key="view.modify"/></html:link>
  </div>
</div>

<div class="columns">
  <section class="card padded">
    <h2><bean:message key="field.body"/></h2>
    <p class="message-text">${message.body}</p>
  </section>
  <aside>
    <app:details message="${message}"/>
    <section class="card padded">
      <h2><bean:message key="view.history"/></h2>
      <ol class="history">
        <c:forEach items="${sessionState.history}" var="revision">
          <li>
            <strong><bean:message key="view.version" arg0="${revision.version}"/></strong>
            <time><fmt:formatDate value="${revision.savedAt}" type="both" timeStyle="short"/></time>
            <p>
              <c:if test="${empty revision.fields}"><bean:message key="view.created"/></c:if>
              <c:forEach items="${revision.fields}" var="field"><span><bean:message key="field.${field}"/></span></c:forEach>
            </p>
          </li>
        </c:forEach>
      </ol>
    </section>
  </aside>
</div>
