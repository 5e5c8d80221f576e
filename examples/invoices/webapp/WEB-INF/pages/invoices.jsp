<div class="heading">
  <h1><bean:message key="invoices.title"/></h1>
  <html:link action="/invoice/new" styleClass="button primary"><bean:message key="invoice.new"/></html:link>
</div>

<ul class="figures">
  <c:forEach var="receivable" items="${receivables}">
    <li>
      <html:link action="/invoices?status=${receivable.name}" styleClass="card ${receivable.name}">
        <span><bean:message key="status.${receivable.name}"/></span>
        <strong><app:money value="${receivable.amountDue}"/></strong>
        <small><app:numberMessage key="invoices.count" value="${receivable.count}"/></small>
      </html:link>
    </li>
  </c:forEach>
</ul>

<section class="card flush">
  <html:form action="/invoices" method="get" accessible="true" role="search" styleClass="search">
    <app:field property="text"><html:text property="text" type="search"/></app:field>
    <app:field property="status">
      <html:select property="status">
        <c:forTokens var="status" items="all unpaid overdue longOverdue paid" delims=" ">
          <html:option value="${status}" key="status.${status}"/>
        </c:forTokens>
      </html:select>
    </app:field>
    <button class="button"><bean:message key="invoices.find"/></button>
  </html:form>

  <c:choose>
    <c:when test="${empty results.rows}">
      <div class="empty">
        <p>
          <c:set var="soughtOneInvoice" value="${results.soughtNumber != null and searchForm.status == 'all'}"/>
          <app:numberMessage key="${soughtOneInvoice ? 'invoice.notFound' : 'invoices.none'}" value="${results.soughtNumber}"/>
        </p>
        <html:link action="/invoices"><bean:message key="invoices.showAll"/></html:link>
      </div>
    </c:when>
    <c:otherwise>
      <table class="invoices">
        <thead>
          <tr>
            <th scope="col"><bean:message key="column.invoice"/></th>
            <th scope="col"><bean:message key="column.customer"/></th>
            <th scope="col"><bean:message key="column.dueOn"/></th>
            <th scope="col"><bean:message key="field.status"/></th>
            <th scope="col" class="number optional"><bean:message key="column.total"/></th>
            <th scope="col" class="number"><bean:message key="column.amountDue"/></th>
          </tr>
        </thead>
        <tbody>
          <c:forEach var="row" items="${results.rows}">
            <tr>
              <th scope="row">
                <html:link action="/invoice?number=${row.number}"><app:numberMessage key="invoice.number" value="${row.number}"/></html:link>
              </th>
              <td class="customer">${row.customerName}</td>
              <td class="day"><app:day value="${row.balance.dueOn}"/></td>
              <td class="status"><app:status balance="${row.balance}"/></td>
              <td class="number optional"><app:money value="${row.balance.total}"/></td>
              <td class="number due"><app:money value="${row.balance.amountDue}"/></td>
            </tr>
          </c:forEach>
        </tbody>
      </table>
      <nav class="pager" aria-label="<bean:message key="invoices.pages"/>">
        <span class="count"><app:numberMessage key="invoices.count" value="${results.count}"/></span>
        <c:if test="${results.pages > 1}">
          <span><bean:message key="invoices.page" arg0="${results.page}" arg1="${results.pages}"/></span>
        </c:if>
        <c:if test="${results.page > 1}"><app:pageLink page="${results.page - 1}" key="invoices.previous"/></c:if>
        <c:if test="${results.page < results.pages}"><app:pageLink page="${results.page + 1}" key="invoices.next"/></c:if>
      </nav>
    </c:otherwise>
  </c:choose>
</section>
