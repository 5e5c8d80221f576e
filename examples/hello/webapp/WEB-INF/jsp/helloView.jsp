<%@ include file="top.jspf" %>
<body>
<h1>${helloMessage}</h1>
<p><a href="hello.htm">Greet someone else</a></p>
</body>
</html>
