<c:set var="isNew" value="${invoiceForm.number == 0}"/>
<div class="heading">
  <h1><app:numberMessage key="${isNew ? 'invoice.new' : 'invoice.edit'}" value="${invoiceForm.number}"/></h1>
</div>

<html:form action="/invoice/save" accessible="true" novalidate="true" onsubmit="return validateInvoiceForm(this)"
           styleClass="card stack">
  <html:hidden property="number"/>
  <html:hidden property="version"/>
  <%-- Enter presses a form's first button, which must not be one that removes a line. --%>
  <button class="unseen" tabindex="-1" aria-hidden="true"><bean:message key="invoice.save"/></button>

  <div class="columns">
    <app:field property="customerId">
      <html:select property="customerId" required="true">
        <html:option value="" key="invoice.chooseCustomer"/>
        <html:optionsCollection name="customers" value="id" label="name"/>
      </html:select>
    </app:field>
    <app:field property="issuedOn"><html:text property="issuedOn" type="date" required="true"/></app:field>
    <app:termsField/>
  </div>

  <section class="lines">
    <h2><bean:message key="invoice.lines"/></h2>
    <html:errors property="lines" element="p" styleClass="field-error"/>
    <c:forEach items="${invoiceForm.lines}" varStatus="loop">
      <c:set var="line" value="lines[${loop.index}]"/>
      <fieldset class="line">
        <legend class="unseen"><bean:message key="invoice.line" arg0="${loop.count}"/></legend>
        <app:field property="${line}.description" labelKey="field.description">
          <html:text property="${line}.description" required="true" maxlength="200" autofocus="${loop.index == focusedLine}"/>
        </app:field>
        <app:field property="${line}.quantity" labelKey="field.quantity">
          <html:text property="${line}.quantity" required="true" inputmode="decimal"/>
        </app:field>
        <app:field property="${line}.unitPrice" labelKey="field.unitPrice">
          <html:text property="${line}.unitPrice" required="true" inputmode="decimal"/>
        </app:field>
        <button class="button quiet" name="line" value="${loop.index}" formnovalidate
                formaction="<html:rewrite action="/invoice/removeLine"/>"
                aria-label="<bean:message key="invoice.removeLine" arg0="${loop.count}"/>">
          <bean:message key="invoice.remove"/>
        </button>
      </fieldset>
    </c:forEach>
    <c:if test="${not invoiceForm.full}">
      <button class="button" formnovalidate formaction="<html:rewrite action="/invoice/addLine"/>">
        <bean:message key="invoice.addLine"/>
      </button>
    </c:if>
  </section>

  <div class="columns">
    <app:field property="note"><html:textarea property="note" rows="2"/></app:field>
    <app:field property="taxPercent"><html:text property="taxPercent" required="true" inputmode="decimal"/></app:field>
    <app:field property="paid"><html:text property="paid" required="true" inputmode="decimal"/></app:field>
  </div>

  <div class="buttons">
    <button class="button primary"><bean:message key="invoice.save"/></button>
    <html:link action="${isNew ? '/invoices' : '/invoice?number=' += invoiceForm.number}" styleClass="button">
      <bean:message key="button.cancel"/>
    </html:link>
  </div>
</html:form>
<app:rules form="invoiceForm"/>
