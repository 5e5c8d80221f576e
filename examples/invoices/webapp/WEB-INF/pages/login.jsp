<section class="card narrow">
  <h1><bean:message key="login.title"/></h1>
  <html:form action="/login/submit" focus="username" accessible="true" novalidate="true"
             onsubmit="return validateLoginForm(this)" styleClass="stack">
    <html:hidden property="returnTo"/>
    <app:field property="username">
      <html:text property="username" required="true" autocomplete="username" autocapitalize="none"/>
    </app:field>
    <app:field property="password">
      <html:password property="password" required="true" autocomplete="current-password" redisplay="false"/>
    </app:field>
    <button class="button primary"><bean:message key="login.submit"/></button>
  </html:form>
  <p class="demo"><bean:message key="login.demo"/></p>
</section>
<app:rules form="loginForm"/>
