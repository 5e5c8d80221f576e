<div class="heading">
  <h1><bean:message key="customers.title"/></h1>
  <html:link action="/customer/new" styleClass="button primary"><bean:message key="customer.new"/></html:link>
</div>

<section class="card flush">
  <table class="customers">
    <thead>
      <tr>
        <th scope="col"><bean:message key="field.name"/></th>
        <th scope="col"><bean:message key="column.email"/></th>
        <th scope="col"><bean:message key="field.terms"/></th>
        <th scope="col"><span class="unseen"><bean:message key="column.actions"/></span></th>
      </tr>
    </thead>
    <tbody>
      <c:forEach var="customer" items="${customers}">
        <tr>
          <th scope="row"><html:link action="/customer/edit?id=${customer.id}">${customer.name}</html:link></th>
          <td class="email">${customer.email}</td>
          <td><bean:message key="terms.${customer.terms.code}"/></td>
          <td class="number">
            <c:choose>
              <c:when test="${customer.active}">
                <c:set var="label"><bean:message key="invoice.newFor" arg0="${customer.name}"/></c:set>
                <html:link action="/invoice/new?customerId=${customer.id}" aria-label="${label}">
                  <bean:message key="invoice.new"/>
                </html:link>
              </c:when>
              <c:otherwise><span class="badge"><bean:message key="customer.inactive"/></span></c:otherwise>
            </c:choose>
          </td>
        </tr>
      </c:forEach>
    </tbody>
  </table>
</section>
