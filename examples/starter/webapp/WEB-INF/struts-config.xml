<?xml version="1.0" encoding="UTF-8"?>
<struts-config>
  <form-beans>
    <form-bean name="loginForm" type="starter.LoginForm"/>
    <form-bean name="languageForm" type="org.apache.struts.action.DynaActionForm">
      <form-property name="language" type="java.lang.String"/>
    </form-bean>
  </form-beans>

  <action-mappings>
    <action path="/start" forward="/WEB-INF/pages/login.jsp"/>

    <action path="/login" type="starter.LoginAction" name="loginForm" scope="request" input="/WEB-INF/pages/login.jsp">
      <forward name="success" path="/welcome.do" redirect="true"/>
      <forward name="failure" path="/WEB-INF/pages/failure.jsp"/>
    </action>

    <action path="/welcome" forward="/WEB-INF/pages/welcome.jsp"/>

    <action path="/language" type="org.apache.struts.actions.LocaleAction" name="languageForm" scope="request">
      <forward name="success" path="/welcome.do" redirect="true"/>
    </action>
  </action-mappings>

  <message-resources parameter="starter.Messages"/>
</struts-config>
