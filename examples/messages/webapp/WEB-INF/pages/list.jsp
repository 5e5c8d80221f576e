<%@ include file="taglibs.jspf" %>
<div class="heading">
  <div>
    <h1><bean:message key="list.title"/></h1>
    <p class="lead"><bean:message key="list.lead"/></p>
  </div>
  <html:link action="/add" styleClass="button primary"><bean:message key="list.add"/></html:link>
</div>

<div class="card">
  <html:form action="/search" method="get" styleClass="filters">
    <c:set var="textHint"><bean:message key="list.text.hint"/></c:set>
    <div class="field wide">
      <label for="text"><bean:message key="list.text"/></label>
      <html:text property="criteria.text" styleId="text" type="search" maxlength="80" placeholder="${textHint}"/>
      <html:messages id="error" property="criteria.text"><p class="field-error">${error}</p></html:messages>
    </div>
    <div class="field">
      <label for="channel"><bean:message key="field.channel"/></label>
      <html:select property="criteria.channel" styleId="channel">
        <html:option value="" key="list.any"/>
        <c:forEach items="${searchForm.channels}" var="channel"><html:option value="${channel}" key="channel.${channel}"/></c:forEach>
      </html:select>
      <html:messages id="error" property="criteria.channel"><p class="field-error">${error}</p></html:messages>
    </div>
    <div class="field">
      <label for="status"><bean:message key="field.status"/></label>
      <html:select property="criteria.status" styleId="status">
        <html:option value="" key="list.any"/>
        <c:forEach items="${searchForm.statuses}" var="status"><html:option value="${status}" key="status.${status}"/></c:forEach>
      </html:select>
      <html:messages id="error" property="criteria.status"><p class="field-error">${error}</p></html:messages>
    </div>
    <div class="buttons">
      <html:submit styleClass="button"><bean:message key="list.search"/></html:submit>
      <html:link action="/search" styleClass="button quiet"><bean:message key="list.clear"/></html:link>
    </div>
  </html:form>

  <c:if test="${table.total == 0}">
    <div class="empty">
      <h2><bean:message key="list.none"/></h2>
      <p><bean:message key="list.none.hint"/></p>
    </div>
  </c:if>

  <c:if test="${table.total > 0}">
    <table>
      <thead>
        <tr>
          <th scope="col"><bean:message key="list.message"/></th>
          <th scope="col"><bean:message key="field.channel"/></th>
          <th scope="col"><bean:message key="field.status"/></th>
          <th scope="col"><bean:message key="field.period"/></th>
          <th scope="col"><span class="unseen"><bean:message key="list.actions"/></span></th>
        </tr>
      </thead>
      <tbody>
        <c:forEach items="${table.rows}" var="row">
          <c:set var="message" value="${row.message}"/>
          <tr>
            <td class="summary">
              <html:link action="/view?dataKey=messageId&amp;dataValue=${message.id}">${message.subject}</html:link>
              <code>${message.code}</code>
              <p>${row.excerpt}</p>
            </td>
            <td><bean:message key="channel.${message.channel}"/></td>
            <td><span class="badge ${message.status}"><bean:message key="status.${message.status}"/></span></td>
            <td><app:period message="${message}"/></td>
            <td class="row-actions">
              <html:link action="/modify?dataKey=messageId&amp;dataValue=${message.id}"><bean:message key="view.modify"/></html:link>
              <html:link action="/copy?dataKey=messageId&amp;dataValue=${message.id}"><bean:message key="view.copy"/></html:link>
            </td>
          </tr>
        </c:forEach>
      </tbody>
    </table>

    <nav class="pager" aria-label="<bean:message key="list.pages"/>">
      <p><bean:message key="list.range" arg0="${table.from}" arg1="${table.to}" arg2="${table.total}"/></p>
      <c:if test="${table.page > 1}">
        <html:link action="/page?dataKey=page&amp;dataValue=${table.page - 1}"><bean:message key="list.previous"/></html:link>
      </c:if>
      <c:forEach items="${table.pages}" var="number">
        <c:choose>
          <c:when test="${number == table.page}"><span aria-current="page">${number}</span></c:when>
          <c:otherwise><html:link action="/page?dataKey=page&amp;dataValue=${number}">${number}</html:link></c:otherwise>
        </c:choose>
      </c:forEach>
      <c:if test="${table.page < table.lastPage}">
        <html:link action="/page?dataKey=page&amp;dataValue=${table.page + 1}"><bean:message key="list.next"/></html:link>
      </c:if>
    </nav>
  </c:if>
</div>
