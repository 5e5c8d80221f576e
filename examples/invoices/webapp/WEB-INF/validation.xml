<?xml version="1.0" encoding="UTF-8"?>
<form-validation>
  <global>
    <validator name="paymentTerms" classname="invoices.web.Rules" method="paymentTerms" msg="errors.terms"
               methodParams="java.lang.Object, org.apache.commons.validator.ValidatorAction,
                             org.apache.commons.validator.Field, org.apache.struts.action.ActionMessages,
                             javax.servlet.http.HttpServletRequest"/>
    <constant>
      <constant-name>decimals</constant-name>
      <constant-value>([.,][0-9]{1,2})?</constant-value>
    </constant>
  </global>

  <formset>
    <form name="loginForm">
      <field property="username" depends="required"/>
      <field property="password" depends="required"/>
    </form>

    <form name="invoiceForm">
      <field property="customerId" depends="required,mask">
        <msg name="required" key="errors.customer"/>
        <msg name="mask" key="errors.customer"/>
        <var><var-name>mask</var-name><var-value>^[1-9]</var-value></var>
      </field>
      <field property="issuedOn" depends="required,mask,date">
        <msg name="mask" key="errors.date"/>
        <var><var-name>mask</var-name><var-value>^(19|20)[0-9]{2}-[0-9]{2}-[0-9]{2}$</var-value></var>
        <var><var-name>datePatternStrict</var-name><var-value>yyyy-MM-dd</var-value></var>
      </field>
      <field property="terms" depends="paymentTerms"/>
      <field property="description" indexedListProperty="lines" depends="required,maxlength">
        <arg name="maxlength" key="${var:maxlength}" resource="false"/>
        <var><var-name>maxlength</var-name><var-value>200</var-value></var>
      </field>
      <field property="quantity" indexedListProperty="lines" depends="required,mask">
        <msg name="mask" key="errors.quantity"/>
        <var><var-name>mask</var-name><var-value>^(?=.*[1-9]) *[0-9]{1,4}${decimals} *$</var-value></var>
      </field>
      <field property="unitPrice" indexedListProperty="lines" depends="required,mask">
        <msg name="mask" key="errors.unitPrice"/>
        <var><var-name>mask</var-name><var-value>^ *[0-9]{1,6}${decimals} *$</var-value></var>
      </field>
      <field property="taxPercent" depends="required,mask">
        <msg name="mask" key="errors.taxPercent"/>
        <var><var-name>mask</var-name><var-value>^ *[0-9]{1,2}${decimals} *$</var-value></var>
      </field>
      <field property="paid" depends="required,mask">
        <msg name="mask" key="errors.paid"/>
        <var><var-name>mask</var-name><var-value>^ *[0-9]{1,13}${decimals} *$</var-value></var>
      </field>
      <field property="note" depends="maxlength">
        <arg name="maxlength" key="${var:maxlength}" resource="false"/>
        <var><var-name>maxlength</var-name><var-value>1000</var-value></var>
      </field>
    </form>

    <form name="customerForm">
      <field property="name" depends="required,maxlength">
        <arg name="maxlength" key="${var:maxlength}" resource="false"/>
        <var><var-name>maxlength</var-name><var-value>100</var-value></var>
      </field>
      <field property="email" depends="required,maxlength,email">
        <arg name="maxlength" key="${var:maxlength}" resource="false"/>
        <var><var-name>maxlength</var-name><var-value>254</var-value></var>
      </field>
      <field property="address" depends="required,maxlength">
        <arg name="maxlength" key="${var:maxlength}" resource="false"/>
        <var><var-name>maxlength</var-name><var-value>500</var-value></var>
      </field>
      <field property="terms" depends="paymentTerms"/>
    </form>
  </formset>
</form-validation>
