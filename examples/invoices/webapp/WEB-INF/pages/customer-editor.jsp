<section class="card medium">
  <h1><bean:message key="customer.${customerForm.id == 0 ? 'new' : 'edit'}"/></h1>
  <html:form action="/customer/save" accessible="true" novalidate="true" onsubmit="return validateCustomerForm(this)"
             styleClass="stack">
    <html:hidden property="id"/>
    <html:hidden property="version"/>
    <app:field property="name"><html:text property="name" required="true" maxlength="100" autocomplete="off"/></app:field>
    <app:field property="email"><html:text property="email" type="email" required="true" autocomplete="off"/></app:field>
    <app:field property="address"><html:textarea property="address" rows="3" required="true" autocomplete="off"/></app:field>
    <app:termsField/>
    <div class="choice">
      <html:checkbox property="active" clearUnticked="true"/>
      <html:label property="active" key="field.active"/>
    </div>
    <div class="buttons">
      <button class="button primary"><bean:message key="customer.save"/></button>
      <html:link action="/customers" styleClass="button"><bean:message key="button.cancel"/></html:link>
    </div>
  </html:form>
</section>
<app:rules form="customerForm"/>
