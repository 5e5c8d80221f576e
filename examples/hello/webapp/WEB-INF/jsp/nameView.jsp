<%@ include file="top.jspf" %>
<body>
<h1><spring:message code="heading"/></h1>
<spring:nestedPath path="name">
  <form method="post">
    <spring:bind path="value">
      <label>
        <spring:message code="name"/>
        <input name="${status.expression}" value="${status.value}" aria-describedby="error">
      </label>
      <button><spring:message code="submit"/></button>
      <p id="error" class="error">${status.errorMessage}</p>
    </spring:bind>
  </form>
</spring:nestedPath>
</body>
</html>
