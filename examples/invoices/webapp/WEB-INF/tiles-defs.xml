<?xml version="1.0" encoding="UTF-8"?>
<tiles-definitions>
  <definition name=".layout" path="/WEB-INF/pages/layout.jsp">
    <put name="section" value=""/>
  </definition>

  <definition name=".login" extends=".layout">
    <put name="titleKey" value="login.title"/>
    <put name="content" value="/WEB-INF/pages/login.jsp"/>
  </definition>
  <definition name=".invoices" extends=".layout">
    <put name="titleKey" value="invoices.title"/>
    <put name="section" value="invoices"/>
    <put name="content" value="/WEB-INF/pages/invoices.jsp"/>
  </definition>
  <definition name=".invoice" extends=".layout">
    <put name="titleKey" value="invoice.title"/>
    <put name="section" value="invoices"/>
    <put name="content" value="/WEB-INF/pages/invoice.jsp"/>
  </definition>
  <definition name=".invoiceEditor" extends=".layout">
    <put name="titleKey" value="invoice.title"/>
    <put name="section" value="invoices"/>
    <put name="content" value="/WEB-INF/pages/invoice-editor.jsp"/>
  </definition>
  <definition name=".customers" extends=".layout">
    <put name="titleKey" value="customers.title"/>
    <put name="section" value="customers"/>
    <put name="content" value="/WEB-INF/pages/customers.jsp"/>
  </definition>
  <definition name=".customerEditor" extends=".layout">
    <put name="titleKey" value="customers.title"/>
    <put name="section" value="customers"/>
    <put name="content" value="/WEB-INF/pages/customer-editor.jsp"/>
  </definition>
  <definition name=".notFound" extends=".layout">
    <put name="titleKey" value="problem.notFound.title"/>
    <put name="content" value="/WEB-INF/pages/not-found.jsp"/>
  </definition>
</tiles-definitions>
