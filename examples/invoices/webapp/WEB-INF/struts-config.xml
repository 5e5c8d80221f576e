<?xml version="1.0" encoding="UTF-8"?>
<struts-config>
  <form-beans>
    <form-bean name="searchForm" type="invoices.web.SearchForm"/>
    <form-bean name="invoiceForm" type="invoices.web.InvoiceForm"/>
    <form-bean name="customerForm" type="org.apache.struts.validator.DynaValidatorForm">
      <form-property name="id" type="int"/>
      <form-property name="version" type="int"/>
      <form-property name="name" type="java.lang.String"/>
      <form-property name="email" type="java.lang.String"/>
      <form-property name="address" type="java.lang.String"/>
      <form-property name="terms" type="java.lang.String" initial="net30"/>
      <form-property name="active" type="boolean" initial="true"/>
    </form-bean>
    <form-bean name="loginForm" type="org.apache.struts.validator.DynaValidatorForm">
      <form-property name="username" type="java.lang.String"/>
      <form-property name="password" type="java.lang.String"/>
      <form-property name="returnTo" type="java.lang.String"/>
    </form-bean>
  </form-beans>

  <global-forwards>
    <forward name="home" path="/invoices.do" redirect="true"/>
    <forward name="login" path="/login.do" redirect="true"/>
    <forward name="notFound" path=".notFound"/>
  </global-forwards>

  <!-- "public" and "postOnly" are this application's own properties: GuardProcessor reads them. -->
  <action-mappings>
    <action path="/login" forward=".login" name="loginForm" scope="request" validate="false">
      <set-property key="public" value="true"/>
    </action>
    <action path="/login/submit" type="invoices.web.SessionAction" parameter="logIn"
            name="loginForm" scope="request" input=".login">
      <set-property key="public" value="true"/>
      <set-property key="postOnly" value="true"/>
    </action>
    <action path="/logout" type="invoices.web.SessionAction" parameter="logOut">
      <set-property key="postOnly" value="true"/>
    </action>
    <action path="/language" type="invoices.web.SessionAction" parameter="chooseLanguage">
      <set-property key="public" value="true"/>
      <set-property key="postOnly" value="true"/>
    </action>
    <action path="/rules" forward="/WEB-INF/pages/rules.jsp">
      <set-property key="public" value="true"/>
    </action>

    <action path="/invoices" type="invoices.web.SearchAction" parameter="list"
            name="searchForm" scope="request" validate="false">
      <forward name="success" path=".invoices"/>
    </action>
    <action path="/invoice" type="invoices.web.InvoiceAction" parameter="view"
            name="invoiceForm" scope="request" validate="false">
      <forward name="success" path=".invoice"/>
    </action>

    <!-- The editor's form lives in the request, so each tab has its own. The mappings below it extend this one. -->
    <action path="/invoice/edit" type="invoices.web.InvoiceAction" parameter="edit"
            name="invoiceForm" scope="request" validate="false" input=".invoiceEditor">
      <set-property key="prepare" value="loadCustomers"/>
    </action>
    <action path="/invoice/new" extends="/invoice/edit" parameter="create"/>
    <action path="/invoice/addLine" extends="/invoice/edit" parameter="addLine"/>
    <action path="/invoice/removeLine" extends="/invoice/edit" parameter="removeLine"/>
    <action path="/invoice/save" type="invoices.web.InvoiceAction" parameter="save"
            name="invoiceForm" scope="request" input=".invoiceEditor">
      <set-property key="prepare" value="loadCustomers"/>
      <set-property key="postOnly" value="true"/>
      <set-property key="submitOnce" value="true"/>
      <forward name="success" path="/invoice.do" redirect="true"/>
      <forward name="resubmitted" path="/invoices.do" redirect="true"/>
    </action>

    <action path="/customers" type="invoices.web.CustomerAction" parameter="list">
      <forward name="success" path=".customers"/>
    </action>
    <action path="/customer/new" forward=".customerEditor" name="customerForm" scope="request" validate="false"/>
    <action path="/customer/edit" type="invoices.web.CustomerAction" parameter="edit"
            name="customerForm" scope="request" validate="false">
      <forward name="success" path=".customerEditor"/>
    </action>
    <action path="/customer/save" type="invoices.web.CustomerAction" parameter="save"
            name="customerForm" scope="request" input=".customerEditor">
      <set-property key="postOnly" value="true"/>
      <set-property key="submitOnce" value="true"/>
      <forward name="success" path="/customers.do" redirect="true"/>
      <forward name="resubmitted" path="/customers.do" redirect="true"/>
    </action>
  </action-mappings>

  <controller processorClass="invoices.web.GuardProcessor">
    <set-property key="keepMessages" value="true"/>
  </controller>

  <message-resources parameter="invoices.Messages"/>

  <plug-in className="invoices.SetupPlugIn"/>
  <plug-in className="org.apache.struts.tiles.TilesPlugin">
    <set-property property="definitions-config" value="/WEB-INF/tiles-defs.xml"/>
  </plug-in>
  <plug-in className="org.apache.struts.validator.ValidatorPlugIn">
    <set-property property="pathnames" value="/WEB-INF/validation.xml"/>
    <set-property property="stopOnFirstError" value="false"/>
  </plug-in>
</struts-config>
