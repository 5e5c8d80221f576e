<%@ include file="taglibs.jspf" %>
<html:link action="/list" styleClass="back"><bean:message key="view.back"/></html:link>
<div class="heading"><h1><bean:message key="send.title"/></h1></div>

<html:form action="/send" styleClass="card editor">
  <div class="content-fields">
    <app:field of="mail" name="subject">
      <html:text property="mail.subject" styleId="subject" maxlength="120" aria-describedby="subject-notes"/>
    </app:field>
    <app:field of="mail" name="body" hintKey="send.body.hint">
      <html:textarea property="mail.body" styleId="body" rows="12" aria-describedby="body-notes"/>
    </app:field>
  </div>
  <div class="detail-fields">
    <app:field of="mail" name="to" hintKey="send.to.hint">
      <html:text property="mail.to" styleId="to" type="email" aria-describedby="to-notes"/>
    </app:field>
  </div>
  <div class="buttons">
    <html:submit styleClass="button primary"><bean:message key="send.send"/></html:submit>
    <html:link action="/list" styleClass="button quiet"><bean:message key="editor.cancel"/></html:link>
  </div>
</html:form>
