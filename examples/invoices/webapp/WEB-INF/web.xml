<?xml version="1.0" encoding="UTF-8"?>
<web-app version="3.0">
  <display-name>Invoices</display-name>

  <!-- KINGPOST_DATABASE_URL replaces this URL. -->
  <context-param>
    <param-name>kingpost.dataSource.url</param-name>
    <param-value>sqlite:data/invoices.db</param-value>
  </context-param>
  <context-param>
    <param-name>kingpost.dataSource.migrations</param-name>
    <param-value>invoices.sql.Schema</param-value>
  </context-param>

  <servlet>
    <servlet-name>action</servlet-name>
    <servlet-class>org.apache.struts.action.ActionServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>action</servlet-name>
    <url-pattern>*.do</url-pattern>
  </servlet-mapping>

  <welcome-file-list>
    <welcome-file>index.jsp</welcome-file>
  </welcome-file-list>
  <error-page><error-code>404</error-code><location>/WEB-INF/pages/problems/no-page.jsp</location></error-page>
  <error-page><error-code>500</error-code><location>/WEB-INF/pages/problems/failed.jsp</location></error-page>
  <error-page><error-code>503</error-code><location>/WEB-INF/pages/problems/unavailable.jsp</location></error-page>
  <error-page><location>/WEB-INF/pages/problems/refused.jsp</location></error-page>

  <jsp-config>
    <jsp-property-group>
      <url-pattern>/WEB-INF/pages/*</url-pattern>
      <page-encoding>UTF-8</page-encoding>
      <include-prelude>/WEB-INF/taglibs.jspf</include-prelude>
      <trim-directive-whitespaces>true</trim-directive-whitespaces>
    </jsp-property-group>
  </jsp-config>
</web-app>
