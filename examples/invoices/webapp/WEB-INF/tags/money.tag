<%@ tag description="An amount in euros." trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="value" required="true" type="java.math.BigDecimal" %>
<fmt:formatNumber value="${value}" type="currency" currencyCode="EUR"/>
