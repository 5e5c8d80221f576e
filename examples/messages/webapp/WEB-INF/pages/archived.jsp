<%@ include file="taglibs.jspf" %>
<c:set var="message" value="${sessionState.archived}"/>
<html:link action="/archive" styleClass="back"><bean:message key="archived.back"/></html:link>
<div class="heading">
  <div>
    <h1>${message.subject}</h1>
    <p class="lead"><bean:message key="archived.lead" arg0="${message.version}"/></p>
  </div>
</div>

<div class="columns">
  <section class="card padded">
    <h2><bean:message key="field.body"/></h2>
    <p class="message-text">${message.body}</p>
  </section>
  <app:details message="${message}"/>
</div>
