<%@ tag description="A whole page for a request that failed. web.xml chooses it by status." trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="name" required="true" %>
<tiles:insert definition=".layout">
  <tiles:put name="titleKey" value="problem.${name}.title"/>
  <tiles:put name="content" type="string">
    <section class="card narrow stack">
      <h1><bean:message key="problem.${name}.title"/></h1>
      <p><bean:message key="problem.${name}.text"/></p>
      <html:link forward="home" styleClass="button"><bean:message key="problem.home"/></html:link>
    </section>
  </tiles:put>
</tiles:insert>
