<%@ page contentType="text/javascript;charset=UTF-8" %>
<html:javascript dynamicJavascript="false"/>
