<c:set var="details" value="${invoice.details}"/>
<c:set var="balance" value="${invoice.balance}"/>
<div class="heading">
  <h1><app:numberMessage key="invoice.heading" value="${invoiceForm.number}"/></h1>
  <p class="status"><app:status balance="${balance}"/></p>
  <html:link action="/invoice/edit?number=${invoiceForm.number}" styleClass="button primary">
    <bean:message key="button.edit"/>
  </html:link>
</div>

<article class="card flush">
  <dl class="facts">
    <div>
      <dt><bean:message key="invoice.billedTo"/></dt>
      <dd><strong>${customer.name}</strong></dd>
      <dd class="as-typed">${customer.address}</dd>
      <dd>${customer.email}</dd>
    </div>
    <div>
      <dt><bean:message key="field.issuedOn"/></dt>
      <dd><app:day value="${details.issuedOn}"/></dd>
    </div>
    <div>
      <dt><bean:message key="field.terms"/></dt>
      <dd><bean:message key="terms.${details.terms.code}"/></dd>
    </div>
    <div>
      <dt><bean:message key="column.dueOn"/></dt>
      <dd id="due-on"><app:day value="${balance.dueOn}"/></dd>
    </div>
  </dl>

  <table class="invoice-lines">
    <thead>
      <tr>
        <th scope="col"><bean:message key="field.description"/></th>
        <th scope="col" class="number"><bean:message key="field.quantity"/></th>
        <th scope="col" class="number"><bean:message key="column.unitPrice"/></th>
        <th scope="col" class="number"><bean:message key="column.amount"/></th>
      </tr>
    </thead>
    <tbody>
      <c:forEach var="line" items="${details.lines}">
        <tr>
          <th scope="row">${line.description}</th>
          <td class="number quantity"><fmt:formatNumber value="${line.quantity}"/></td>
          <td class="number"><app:money value="${line.unitPrice}"/></td>
          <td class="number amount"><app:money value="${line.amount}"/></td>
        </tr>
      </c:forEach>
    </tbody>
  </table>

  <div class="closing">
    <p class="as-typed">${details.note}</p>
    <c:set var="taxPercent"><fmt:formatNumber value="${details.taxPercent}"/></c:set>
    <dl class="totals">
      <div><dt><bean:message key="column.subtotal"/></dt><dd><app:money value="${invoice.subtotal}"/></dd></div>
      <div><dt><bean:message key="column.tax" arg0="${taxPercent}"/></dt><dd><app:money value="${invoice.tax}"/></dd></div>
      <div><dt><bean:message key="column.total"/></dt><dd><app:money value="${balance.total}"/></dd></div>
      <div><dt><bean:message key="column.paid"/></dt><dd><app:money value="${balance.paid}"/></dd></div>
      <div><dt><bean:message key="column.amountDue"/></dt><dd id="amount-due"><app:money value="${balance.amountDue}"/></dd></div>
    </dl>
  </div>
</article>
