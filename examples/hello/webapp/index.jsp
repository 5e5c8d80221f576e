<% response.sendRedirect("hello.htm"); %>
