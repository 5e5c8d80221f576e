<%@ include file="top.jspf" %>
<body>
<h1>Enter your name</h1>
<spring:nestedPath path="name">
  <form method="post">
    <spring:bind path="value">
      <label>Name <input name="${status.expression}" value="${status.value}" aria-describedby="error"></label>
      <button>OK</button>
      <p id="error" class="error">${status.errorMessage}</p>
    </spring:bind>
  </form>
</spring:nestedPath>
</body>
</html>
