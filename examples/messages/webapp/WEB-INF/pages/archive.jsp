<%@ include file="taglibs.jspf" %>
<c:set var="files" value="${sessionState.archivedFiles}"/>
<div class="heading">
  <div>
    <h1><bean:message key="archive.title"/></h1>
    <p class="lead"><bean:message key="archive.lead"/></p>
  </div>
</div>

<c:if test="${files != null and empty files}">
  <div class="card">
    <div class="empty">
      <h2><bean:message key="archive.none"/></h2>
      <p><bean:message key="archive.none.hint"/></p>
    </div>
  </div>
</c:if>
<c:if test="${not empty files}">
  <div class="card listing">
    <table>
      <thead>
        <tr>
          <th scope="col"><bean:message key="list.message"/></th>
          <th scope="col"><bean:message key="field.version"/></th>
          <th scope="col"><bean:message key="field.file"/></th>
        </tr>
      </thead>
      <tbody>
        <c:forEach items="${files}" var="file">
          <tr>
            <td class="summary">
              <html:link action="/fetch?dataKey=fileName" paramId="dataValue" paramName="file" paramProperty="name">${file.code}</html:link>
            </td>
            <td>${file.version}</td>
            <td><code>${file.name}</code></td>
          </tr>
        </c:forEach>
      </tbody>
    </table>
  </div>
</c:if>
