<%@ tag description="The browser's part of validation.xml for one form." trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="form" required="true" %>
<c:url var="sharedRules" value="/rules.do"/>
<html:javascript formName="${form}" staticJavascript="false" src="${sharedRules}" scriptLanguage="false" htmlComment="false"/>
