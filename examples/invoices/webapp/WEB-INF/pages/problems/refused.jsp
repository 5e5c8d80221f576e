<app:problemPage name="refused"/>
