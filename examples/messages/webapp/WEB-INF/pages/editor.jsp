<%@ include file="taglibs.jspf" %>
<c:set var="isNew" value="${messageForm.message.isNew()}"/>
<html:link action="/list" styleClass="back"><bean:message key="view.back"/></html:link>
<div class="heading"><h1><bean:message key="editor.${isNew ? 'add' : 'modify'}"/></h1></div>

<c:if test="${not empty param.conflict and not empty sessionState.draft}">
  <c:set var="draft" value="${sessionState.draft}"/>
  <section class="card padded unsaved">
    <h2><bean:message key="editor.unsaved"/></h2>
    <dl>
      <c:forEach items="${draft.changedFields()}" var="field">
        <dt><bean:message key="field.${field}"/></dt>
        <c:choose>
          <c:when test="${field == 'channel' or field == 'status'}"><dd><bean:message key="${field}.${draft[field]}"/></dd></c:when>
          <c:otherwise><dd class="message-text">${draft[field]}</dd></c:otherwise>
        </c:choose>
      </c:forEach>
    </dl>
  </section>
</c:if>

<html:form action="/save" styleClass="card editor">
  <html:hidden property="shown"/>
  <div class="content-fields">
    <app:field name="subject">
      <html:text property="message.subject" styleId="subject" maxlength="120" aria-describedby="subject-notes"/>
    </app:field>
    <app:field name="body" hintKey="editor.body.hint">
      <html:textarea property="message.body" styleId="body" rows="14" aria-describedby="body-notes"/>
    </app:field>
  </div>
  <div class="detail-fields">
    <app:field name="code" hintKey="editor.code.hint">
      <html:text property="message.code" styleId="code" maxlength="24" aria-describedby="code-notes"/>
    </app:field>
    <app:field name="channel">
      <html:select property="message.channel" styleId="channel" aria-describedby="channel-notes">
        <c:forEach items="${messageForm.channels}" var="channel"><html:option value="${channel}" key="channel.${channel}"/></c:forEach>
      </html:select>
    </app:field>
    <app:field name="status">
      <html:select property="message.status" styleId="status" aria-describedby="status-notes">
        <c:forEach items="${messageForm.statuses}" var="status"><html:option value="${status}" key="status.${status}"/></c:forEach>
      </html:select>
    </app:field>
    <app:field name="validFrom">
      <html:text property="message.validFrom" styleId="validFrom" type="date" aria-describedby="validFrom-notes"/>
    </app:field>
    <app:field name="validTo" hintKey="editor.validTo.hint">
      <html:text property="message.validTo" styleId="validTo" type="date" aria-describedby="validTo-notes"/>
    </app:field>
  </div>
  <div class="buttons">
    <html:submit styleClass="button primary"><bean:message key="editor.save"/></html:submit>
    <html:submit property="check" styleClass="button"><bean:message key="editor.check"/></html:submit>
    <html:link action="/list" styleClass="button quiet"><bean:message key="editor.cancel"/></html:link>
  </div>
</html:form>
