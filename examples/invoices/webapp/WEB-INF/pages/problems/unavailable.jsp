<app:problemPage name="unavailable"/>
