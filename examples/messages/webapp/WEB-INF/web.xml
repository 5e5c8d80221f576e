<?xml version="1.0" encoding="UTF-8"?>
<web-app version="2.5">
  <display-name>Customer messages</display-name>

  <!-- KINGPOST_DATABASE_URL replaces this URL. -->
  <context-param>
    <param-name>kingpost.dataSource.url</param-name>
    <param-value>sqlite:data/messages.db</param-value>
  </context-param>
  <context-param>
    <param-name>kingpost.dataSource.migrations</param-name>
    <param-value>messages.services.Schema</param-value>
  </context-param>
  <context-param>
    <param-name>javax.servlet.jsp.jstl.fmt.fallbackLocale</param-name>
    <param-value>en_US</param-value>
  </context-param>
  <context-param>
    <param-name>pageSize</param-name>
    <param-value>8</param-value>
  </context-param>
  <!-- MAIL_FROM replaces this sender. -->
  <context-param>
    <param-name>mailFrom</param-name>
    <param-value>Customer service &lt;service@example.com&gt;</param-value>
  </context-param>

  <servlet>
    <servlet-name>action</servlet-name>
    <servlet-class>org.apache.struts.action.ActionServlet</servlet-class>
    <init-param>
      <param-name>config</param-name>
      <param-value>/WEB-INF/struts-config.xml, /WEB-INF/struts-outside.xml</param-value>
    </init-param>
  </servlet>
  <servlet-mapping>
    <servlet-name>action</servlet-name>
    <url-pattern>*.do</url-pattern>
  </servlet-mapping>
  <welcome-file-list>
    <welcome-file>index.jsp</welcome-file>
  </welcome-file-list>
</web-app>
