<%@ include file="taglibs.jspf" %>
<tiles:useAttribute name="titleKey"/>
<tiles:useAttribute name="section"/>
<!DOCTYPE html>
<html lang="<bean:message key="app.language"/>">
<head>
  <meta charset="UTF-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title><bean:message key="${titleKey}"/> · <bean:message key="app.name"/></title>
  <link rel="stylesheet" href="<html:rewrite page="/styles/app.css"/>">
  <link rel="icon" href="<html:rewrite page="/styles/icon.svg"/>">
</head>
<body>
  <a class="skip" href="#content"><bean:message key="app.skip"/></a>
  <header class="masthead">
    <div>
      <html:link action="/list" styleClass="brand"><bean:message key="app.name"/></html:link>
      <nav aria-label="<bean:message key="app.area"/>">
        <html:link action="/list" aria-current="${section == 'list'}"><bean:message key="list.title"/></html:link>
        <html:link action="/customers" aria-current="${section == 'customers'}"><bean:message key="customers.title"/></html:link>
        <html:link action="/replies" aria-current="${section == 'replies'}"><bean:message key="replies.title"/></html:link>
        <html:link action="/archive" aria-current="${section == 'archive'}"><bean:message key="archive.title"/></html:link>
      </nav>
    </div>
  </header>
  <main id="content">
    <html:messages id="notice" message="true"><p class="notice" role="status">${notice}</p></html:messages>
    <html:messages id="error" property="org.apache.struts.action.GLOBAL_MESSAGE">
      <p class="notice problem" role="alert">${error}</p>
    </html:messages>
    <tiles:insert attribute="content"/>
  </main>
</body>
</html>
