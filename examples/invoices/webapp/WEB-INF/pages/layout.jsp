<tiles:importAttribute/>
<%-- Amounts and dates follow the bundle that answers, so a page is never half in one language. --%>
<c:set var="formatLocale"><bean:message key="format.locale"/></c:set>
<fmt:setLocale value="${formatLocale}" scope="request"/>
<fmt:setBundle basename="invoices.Messages" scope="request"/>
<!DOCTYPE html>
<html lang="<bean:message key="app.language"/>">
<head>
  <meta charset="UTF-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title><bean:message key="${titleKey}"/></title>
  <link rel="icon" href="<html:rewrite page="/assets/icon.svg"/>">
  <link rel="stylesheet" href="<html:rewrite page="/assets/layout.css"/>">
  <link rel="stylesheet" href="<html:rewrite page="/assets/forms.css"/>">
  <link rel="stylesheet" href="<html:rewrite page="/assets/tables.css"/>">
  <script type="module" src="<html:rewrite page="/assets/forms.js"/>"></script>
</head>
<body>
  <a class="skip" href="#content"><bean:message key="app.skip"/></a>
  <header class="masthead">
    <html:link forward="home" styleClass="brand">
      <html:img page="/assets/icon.svg" alt="" width="28" height="28"/><bean:message key="app.name"/>
    </html:link>
    <c:if test="${not empty sessionScope.user}">
      <nav class="sections" aria-label="<bean:message key="app.navigation"/>">
        <html:link action="/invoices" aria-current="${section == 'invoices'}"><bean:message key="invoices.title"/></html:link>
        <html:link action="/customers" aria-current="${section == 'customers'}"><bean:message key="customers.title"/></html:link>
      </nav>
    </c:if>
    <div class="account">
      <c:set var="other"><bean:message key="app.otherLanguage"/></c:set>
      <form name="languageForm" method="post" action="<html:rewrite action="/language"/>">
        <input type="hidden" name="returnTo" value="${returnPath}">
        <button name="language" value="${other}" lang="${other}"><bean:message key="app.otherLanguageName"/></button>
      </form>
      <c:if test="${not empty sessionScope.user}">
        <span class="user">${sessionScope.user.displayName}</span>
        <form name="logoutForm" method="post" action="<html:rewrite action="/logout"/>">
          <button><bean:message key="app.logOut"/></button>
        </form>
      </c:if>
    </div>
  </header>
  <main id="content">
    <app:notices/>
    <tiles:insert attribute="content"/>
  </main>
</body>
</html>
