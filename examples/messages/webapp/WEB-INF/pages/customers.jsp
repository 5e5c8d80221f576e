<%@ include file="taglibs.jspf" %>
<c:set var="customer" value="${sessionState.customer}"/>
<div class="heading">
  <div>
    <h1><bean:message key="customers.title"/></h1>
    <p class="lead"><bean:message key="customers.lead"/></p>
  </div>
</div>

<div class="columns">
  <div class="card">
    <html:form action="/find_customer" method="get" styleId="find" styleClass="padded">
      <html:hidden property="dataKey" value="customerNumber"/>
      <div class="field">
        <label for="wanted"><bean:message key="customers.number"/></label>
        <div class="with-button">
          <html:text property="dataValue" styleId="wanted" type="search" maxlength="20" aria-describedby="wanted-notes"/>
          <html:submit styleClass="button"><bean:message key="customers.find"/></html:submit>
        </div>
        <div id="wanted-notes"><html:messages id="error" property="number"><p class="field-error">${error}</p></html:messages></div>
      </div>
    </html:form>

    <c:if test="${empty customer}">
      <div class="empty">
        <h2><bean:message key="customers.none"/></h2>
        <p><bean:message key="customers.none.hint"/></p>
      </div>
    </c:if>
    <c:if test="${not empty customer}">
      <section class="customer padded">
        <h2>${customer.name}</h2>
        <dl>
          <dt><bean:message key="field.number"/></dt>
          <dd>${customer.number}</dd>
          <dt><bean:message key="field.email"/></dt>
          <dd>${customer.email}</dd>
        </dl>
        <div class="buttons">
          <html:link action="/list" styleClass="button primary"><bean:message key="customers.choose"/></html:link>
          <html:form action="/remove_customer" styleId="remove">
            <html:hidden property="dataKey" value="customerNumber"/>
            <html:hidden property="dataValue" value="${customer.number}"/>
            <html:submit styleClass="button danger"><bean:message key="customers.remove"/></html:submit>
          </html:form>
        </div>
      </section>
    </c:if>
  </div>

  <html:form action="/add_customer" styleId="add" styleClass="card detail-fields">
    <h2><bean:message key="customers.new"/></h2>
    <app:field of="customer" name="number">
      <html:text property="customer.number" styleId="number" maxlength="20" aria-describedby="number-notes"/>
    </app:field>
    <app:field of="customer" name="name">
      <html:text property="customer.name" styleId="name" maxlength="80" aria-describedby="name-notes"/>
    </app:field>
    <app:field of="customer" name="email">
      <html:text property="customer.email" styleId="email" type="email" aria-describedby="email-notes"/>
    </app:field>
    <div class="buttons"><html:submit styleClass="button"><bean:message key="customers.add"/></html:submit></div>
  </html:form>
</div>
