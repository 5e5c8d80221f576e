<%@ include file="taglibs.jspf" %>
<c:set var="replies" value="${sessionState.replies}"/>
<div class="heading">
  <div>
    <h1><bean:message key="replies.title"/></h1>
    <p class="lead"><bean:message key="replies.lead"/></p>
  </div>
</div>

<c:if test="${replies != null and empty replies}">
  <div class="card"><div class="empty"><h2><bean:message key="replies.none"/></h2></div></div>
</c:if>
<c:if test="${not empty replies}">
  <div class="card listing">
    <table>
      <thead>
        <tr>
          <th scope="col"><bean:message key="field.subject"/></th>
          <th scope="col"><bean:message key="field.from"/></th>
          <th scope="col"><bean:message key="field.sentAt"/></th>
        </tr>
      </thead>
      <tbody>
        <c:forEach items="${replies}" var="reply">
          <tr>
            <td class="summary">
              <html:link action="/reply?dataKey=replyId" paramId="dataValue" paramName="reply" paramProperty="id">
                ${reply.subject}<c:if test="${empty reply.subject}"><bean:message key="reply.noSubject"/></c:if>
              </html:link>
            </td>
            <td class="sender">${reply.from}</td>
            <td><fmt:formatDate value="${reply.sentAt}" type="both" timeStyle="short"/></td>
          </tr>
        </c:forEach>
      </tbody>
    </table>
  </div>
</c:if>
