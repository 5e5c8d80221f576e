<%@ tag body-content="empty" description="The card with a message's code, channel, status and period." trimDirectiveWhitespaces="true" %>
<%@ attribute name="message" required="true" type="messages.model.Message" %>
<%@ taglib uri="http://struts.apache.org/tags-bean" prefix="bean" %>
<%@ taglib tagdir="/WEB-INF/tags" prefix="app" %>
<section class="card padded">
  <h2><bean:message key="view.details"/></h2>
  <dl>
    <dt><bean:message key="field.code"/></dt>
    <dd><code>${message.code}</code></dd>
    <dt><bean:message key="field.channel"/></dt>
    <dd><bean:message key="channel.${message.channel}"/></dd>
    <dt><bean:message key="field.status"/></dt>
    <dd><span class="badge ${message.status}"><bean:message key="status.${message.status}"/></span></dd>
    <dt><bean:message key="field.period"/></dt>
    <dd><app:period message="${message}"/></dd>
  </dl>
</section>
