<%@ include file="top.jspf" %>
<body>
<h1>${helloMessage}</h1>
<p><a href="hello.htm"><spring:message code="again"/></a></p>
</body>
</html>
