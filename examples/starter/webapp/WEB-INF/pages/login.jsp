<%@ include file="top.jspf" %>
<h1><bean:message key="login.heading"/></h1>
<p><bean:message key="login.hint"/></p>

<html:form action="/login">
  <label for="email"><bean:message key="login.email"/></label>
  <html:text property="email" styleId="email" errorStyleClass="invalid" aria-describedby="email-error"/>
  <p id="email-error" class="error"><html:errors property="email"/></p>

  <label for="password"><bean:message key="login.password"/></label>
  <html:password property="password" styleId="password" redisplay="false" errorStyleClass="invalid"
      aria-describedby="password-error"/>
  <p id="password-error" class="error"><html:errors property="password"/></p>

  <button><bean:message key="login.submit"/></button>
</html:form>
<%@ include file="bottom.jspf" %>
