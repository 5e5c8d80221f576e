<%@ include file="taglibs.jspf" %>
<c:set var="message" value="${sessionState.message}"/>
<html:link action="/list" styleClass="back"><bean:message key="view.back"/></html:link>
<div class="heading">
  <h1>${message.subject}</h1>
  <div class="buttons">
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
    <section class="card padded">
      <h2><bean:message key="view.details"/></h2>
      <dl>
        <dt><bean:message key="field.code"/></dt>
        <dd><code>${message.code}</code></dd>
        <dt><bean:message key="field.channel"/></dt>
        <dd><bean:message key="channel.${message.channel}"/></dd>
        <dt><bean:message key="field.status"/></dt>
        <dd><span class="badge ${message.status}"><bean:message key="status.${message.status}"/></span></dd>
        <dt><bean:message key="field.period"/></dt>
        <dd><app:period message="${message}"/></dd>
      </dl>
    </section>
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
